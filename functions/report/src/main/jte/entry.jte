@import org.catchlimit.report.content.DataTable.Entry
@param Entry entry
@if(entry.marked())<mark>${entry.shown()}</mark>@else${entry.shown()}@endif