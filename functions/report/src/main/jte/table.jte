@import java.util.List
@import org.catchlimit.core.text.Decimals
@import org.catchlimit.report.content.DataTable.Entry
@import org.catchlimit.report.page.PageTable
@param PageTable table
<div class="table">
  <p class="caption">
    @if(table.number().isPresent())
      <b>Table ${table.number().getAsInt()}.</b>
    @endif
    ${table.caption()}
    @if(table.rows().size() < table.fullRowCount())
      Here are ${table.rows().size()} of the ${Decimals.grouped(table.fullRowCount())} rows; the files beside this page have them all.
    @endif
  </p>
  <div class="scroll" tabindex="0" role="region" aria-label="${table.caption()}">
    <table>
      <thead>
        @if(!table.overColumns().isEmpty())
          <tr class="over">
            <td></td>
            <th scope="colgroup" colspan="${table.headings().size() - 1}">${table.overColumns()}</th>
          </tr>
        @endif
        <tr>
          @for(int column = 0; column < table.headings().size(); column++)
            <th scope="col" class="${table.cssClass(column)}">${table.headings().get(column)}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(List<Entry> row : table.rows())
          @template.row(table = table, row = row)
        @endfor
      </tbody>
    </table>
  </div>
</div>
