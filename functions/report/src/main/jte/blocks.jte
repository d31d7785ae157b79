@import java.util.List
@import org.catchlimit.report.content.Block
@import org.catchlimit.report.content.DataTable
@import org.catchlimit.report.content.Figure
@import org.catchlimit.report.page.Page
@param Page page
@param List<Block> blocks
@for(Block block : blocks)
  @if(block instanceof Block.Paragraph paragraph)
    <p>${paragraph.text()}</p>
  @elseif(block instanceof Block.Heading heading)
    <h3>${heading.text()}</h3>
  @elseif(block instanceof Block.Answer answer)
    @template.answer(phrases = page.phrases(answer))
  @elseif(block instanceof Block.Bullets bullets)
    @template.bullets(items = bullets.items())
  @elseif(block instanceof Block.Picture picture)
    <div class="picture">$unsafe{page.svg(picture)}</div>
  @elseif(block instanceof Figure figure)
    @template.figure(figure = page.next(figure))
  @elseif(block instanceof DataTable table)
    @template.table(table = page.next(table))
  @elseif(block instanceof Block.Menus menus)
    @template.menus(menus = menus.menus())
  @elseif(block instanceof Block.Shown shown)
    <div data-when="${page.condition(shown)}" hidden="${!shown.withoutScript()}">
      @template.blocks(page = page, blocks = shown.blocks())
    </div>
  @elseif(block instanceof Block.Folded folded)
    <details>
      <summary>${folded.summary()}</summary>
      @template.blocks(page = page, blocks = folded.blocks())
    </details>
  @elseif(block instanceof Block.Versions versions)
    @template.versions(menu = versions.menu(), tables = page.next(versions))
  @elseif(block instanceof Block.Live live)
    @template.live(page = page, live = live)
  @elseif(block instanceof Block.Beside beside)
    <div class="beside">
      <div>
        @template.blocks(page = page, blocks = beside.left())
      </div>
      <div>
        @template.blocks(page = page, blocks = beside.right())
      </div>
    </div>
  @endif
@endfor
