@import java.util.List
@import org.catchlimit.report.content.Block.Menu
@param List<Menu> menus
<%-- page.js shows the menus, which do nothing without it. --%>
<div class="menus" hidden>
  @for(Menu menu : menus)
    <label>${menu.label()} <select name="${menu.name()}">
      @for(int i = 0; i < menu.options().size(); i++)
        <option value="${i}" selected="${i == menu.chosen()}">${menu.options().get(i)}</option>
      @endfor
    </select></label>
  @endfor
</div>
