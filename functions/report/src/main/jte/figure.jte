@import org.catchlimit.report.page.PageFigure
@param PageFigure figure
<figure id="figure-${figure.number()}">
  $unsafe{figure.svg()}
  <figcaption><b>Figure ${figure.number()}.</b> ${figure.caption()}</figcaption>
</figure>
