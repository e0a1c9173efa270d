/** Platform ids that would run as a page's script, a formula or a terminal's command. */
export const HOSTILE_NAMES = [
  '<script>window.ran=1</script>',
  '</script><img src=x onerror="window.ran=1"><!--',
  '=1+1',
  '\u001b[2J\u001b]0;title\u0007\u009b31m\u202eevil',
  '{a|b} {b} $& ${c}',
  '__proto__',
];

/** Any character but a line end that a terminal would act on. */
export const TERMINAL_CONTROL = /(?![\n])[\p{Cc}\p{Bidi_Control}]/u;
