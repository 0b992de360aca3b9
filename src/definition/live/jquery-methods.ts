const NAMES = `
  add addBack addClass after ajaxComplete ajaxError ajaxSend ajaxStart ajaxStop ajaxSuccess animate append appendTo
  attr before bind blur change children cleanVal clearQueue click clone closest contents contextmenu css data
  dblclick delay delegate dequeue detach each empty end eq even extend fadeIn fadeOut fadeTo fadeToggle filter find
  finish first focus focusin focusout get has hasClass height hide hover html index innerHeight innerWidth
  insertAfter insertBefore is keydown keypress keyup last load map mousedown mouseenter mouseleave mousemove
  mouseout mouseover mouseup next nextAll nextUntil not odd off offset offsetParent on one outerHeight outerWidth
  parent parents parentsUntil position prepend prependTo prev prevAll prevUntil promise prop pushStack queue ready
  remove removeAttr removeClass removeData removeProp replaceAll replaceWith resize scroll scrollLeft scrollTop
  select serialize serializeArray show siblings slice slideDown slideToggle slideUp stop submit text toArray toggle
  toggleClass trigger triggerHandler unbind undelegate uniqueSort unwrap val width wrap wrapAll wrapInner
`;

/** The methods that the preview's jQuery has. The server has no jQuery to ask, so a test holds this list against it. */
export const JQUERY_METHODS: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));
