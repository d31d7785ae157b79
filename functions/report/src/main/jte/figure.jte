@import org.catchlimit.report.page.PageFigure
@param PageFigure figure
<figure id="figure-${figure.number()}">
  <div class="scroll">$unsafe{figure.svg()}</div>
  <figcaption><b>Figure ${figure.number()}.</b> ${figure.caption()}</figcaption>
</figure>
