@import org.catchlimit.report.content.Block
@import org.catchlimit.report.page.Page
@param Page page
@param Block.Live live
<div id="${live.id()}">
  @template.blocks(page = page, blocks = live.blocks())
</div>
<script type="application/json" id="${live.id()}-data">$unsafe{page.json(live)}</script>
<script>$unsafe{live.script()}</script>
