@import java.util.List
@import org.catchlimit.report.page.PageTable
@param String menu
@param List<PageTable> tables
<div id="${tables.get(0).id()}">
  @for(int i = 0; i < tables.size(); i++)
    <div data-when="${menu}=${i}" hidden="${i > 0}">
      @template.table(table = tables.get(i), anchored = false)
    </div>
  @endfor
</div>
