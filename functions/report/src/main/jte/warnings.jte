@import java.util.List
@import org.catchlimit.core.text.Decimals
@param List<String> warnings
@param int lastSection
<%-- These stand above the answer, which may rest on a slip. The last section has them all. --%>
!{int shown = Math.min(8, warnings.size());}
<div class="warning">
  <p><b>This run has ${Decimals.count(warnings.size(), "warning")}.</b> Read ${warnings.size() == 1 ? "it" : "them"} before using the figures.</p>
  @template.bullets(items = warnings.subList(0, shown))
  @if(shown < warnings.size())
    <p><a href="#section-${lastSection}">See the other ${warnings.size() - shown}.</a></p>
  @endif
</div>
