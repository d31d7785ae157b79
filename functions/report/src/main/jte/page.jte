@import org.catchlimit.report.page.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${page.title()}</title>
  <style>$unsafe{page.style()}</style>
</head>
<body>
<header>
  <h1>${page.title()}</h1>
  <nav aria-label="Sections">
    @for(int i = 0; i < page.sections().size(); i++)
      <a href="#section-${i + 1}">${page.sections().get(i).title()}</a>
    @endfor
  </nav>
</header>
<main>
  @if(!page.warnings().isEmpty())
    @template.warnings(warnings = page.warnings(), lastSection = page.sections().size())
  @endif
  @for(int i = 0; i < page.sections().size(); i++)
    <section id="section-${i + 1}">
      <h2>${page.sections().get(i).title()}</h2>
      @template.blocks(page = page, blocks = page.sections().get(i).blocks())
    </section>
  @endfor
</main>
<script>$unsafe{page.script()}</script>
</body>
</html>
