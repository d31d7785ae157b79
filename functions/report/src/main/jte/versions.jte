@import java.util.List
@import org.catchlimit.report.page.PageTable
@param String menu
@param List<PageTable> tables
@for(int i = 0; i < tables.size(); i++)
  <div data-when="${menu}=${i}" hidden="${i > 0}">
    @template.table(table = tables.get(i))
  </div>
@endfor
