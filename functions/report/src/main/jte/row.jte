@import java.util.List
@import org.catchlimit.report.content.DataTable.Entry
@import org.catchlimit.report.page.PageTable
@param PageTable table
@param List<Entry> row
<tr>
  <th scope="row" class="${table.cssClass(0)}">@template.entry(entry = row.get(0))</th>
  @for(int column = 1; column < row.size(); column++)
    <td class="${table.cssClass(column)}">@template.entry(entry = row.get(column))</td>
  @endfor
</tr>
