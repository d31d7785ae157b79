@import java.util.List
@import org.catchlimit.report.page.Phrase
@param List<Phrase> phrases
<%-- One line, since a break between phrases would show as a space. --%>
<p class="answer">@for(Phrase phrase : phrases)@if(phrase.bold())<b>${phrase.text()}</b>@else${phrase.text()}@endif@endfor</p>
