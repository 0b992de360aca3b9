# Mail programs keep only inline styles.
live_form_defaults: |-
  <table cellpadding="0" cellspacing="0" style="font: 14px/1.5 Arial, sans-serif; color: #333333">
    <tr>
      <td id="bar" style="border-left: 4px solid #555555; padding-left: 14px">
        <div id="live_name" style="font-size: 18px; font-weight: bold">Your name</div>
        <div id="live_role"></div>
        <div id="company" style="font-weight: bold; margin-bottom: 8px">Alderbrook Community Fund</div>
        <div id="live_email"></div>
        <div id="live_phone"></div>
        <div id="website"></div>
        <div id="hours" style="color: #666666; font-size: 12px"></div>
      </td>
    </tr>
  </table>

# `name` and `role` need no rule: their answers go to #live_name and #live_role.
live_form_snippets:
  email: '<a href="mailto:{{email}}" style="color: inherit; line-height: 24px">{{email}}</a>'
  phone:
    code: '<a id="phone_link" style="color: inherit; line-height: 24px"></a>'
    subs:
      phone_link:
        attr:
          href: "'tel:' + $('#phone').val().replace(/[^+0-9]/g, '')"
  colour:
    Forest:
      bar: { fn.css: { border-left-color: "#1b6b4a" } }
      company: { fn.css: { color: "#1b6b4a" } }
    Ocean:
      bar: { fn.css: { border-left-color: "#1f4fa8" } }
      company: { fn.css: { color: "#1f4fa8" } }
    Brick:
      bar: { fn.css: { border-left-color: "#a63a1e" } }
      company: { fn.css: { color: "#a63a1e" } }
  extras:
    Office hours:
      checked:
        hours: Monday to Thursday, 9:00 to 16:00
    Website:
      checked:
        website: '<a href="https://www.example.org" style="color: inherit; line-height: 24px">www.example.org</a>'
