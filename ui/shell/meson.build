ui_sources += files(
  'sw-about.c',
  'sw-application.c',
  'sw-autosave.c',
  'sw-draft.c',
  'sw-guide.c',
  'sw-help.c',
  'sw-paths.c',
  'sw-preferences.c',
  'sw-recovery.c',
  'sw-shortcuts.c',
  'sw-solve-button.c',
  'sw-solve-settings.c',
  'sw-start-page.c',
  'sw-storage.c',
  'sw-stray-focus.c',
  'sw-summary.c',
  'sw-window-actions.c',
  'sw-window-open.c',
  'sw-window-save.c',
  'sw-window-status.c',
  'sw-window.c',
  'sw-workspace.c',
)

ui_resources += gnome.compile_resources('sw-shell-resources', 'sw-shell.gresource.xml',
  c_name: 'sw_shell',
  source_dir: ['.', '../../data/icons'],
)

# For running from the build folder, where the program looks for it.
ui_resources += custom_target('gschemas.compiled',
  input: '../../data' / app_id + '.gschema.xml',
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@',
            meson.project_source_root() / 'data'],
)
