@import java.util.List
@import org.catchlimit.report.content.DataTable.Entry
@import org.catchlimit.report.page.PageTable
@param PageTable table
@param List<Integer> columns
@param List<Entry> row
<%-- One line, since the indents of thousands of cells would swell the page. --%>
<tr><th scope="row" class="${table.cssClass(0)}">@template.entry(entry = row.get(0))</th>@for(int column : columns)<td class="${table.cssClass(column)}">@template.entry(entry = row.get(column))</td>@endfor</tr>
