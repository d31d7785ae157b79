@import org.catchlimit.report.page.PageTable
@param PageTable table
@param int column
@if(table.headings().get(column).isEmpty())
  <td></td>
@else
  <th scope="col" class="${table.cssClass(column)}">${table.headings().get(column)}</th>
@endif
