@import java.util.List
@import org.catchlimit.core.text.Decimals
@import org.catchlimit.report.content.DataTable.Entry
@import org.catchlimit.report.page.PageTable
@param PageTable table
@param boolean anchored = true
<div class="${table.isWide() ? "table wide" : "table"}" id="${anchored ? table.id() : null}">
  <p class="caption">
    @if(table.number().isPresent())
      <b>Table ${table.number().getAsInt()}.</b>
    @endif
    ${table.caption()}
    @if(table.rows().size() < table.fullRowCount())
      Here are ${table.rows().size()} of the ${Decimals.grouped(table.fullRowCount())} rows; the files beside this page have them all.
    @endif
  </p>
  @for(List<Integer> columns : table.parts())
    <div class="scroll" tabindex="0" role="group" aria-label="${table.caption()}">
      <table>
        <thead>
          @if(!table.overColumns().isEmpty())
            <tr class="over">
              <td></td>
              <th scope="col" colspan="${columns.size()}">${table.overColumns()}</th>
            </tr>
          @endif
          <tr>
            @template.heading(table = table, column = 0)
            @for(int column : columns)
              @template.heading(table = table, column = column)
            @endfor
          </tr>
        </thead>
        <tbody>
          @for(List<Entry> row : table.rows())
            @template.row(table = table, columns = columns, row = row)
          @endfor
        </tbody>
      </table>
    </div>
  @endfor
</div>
