/* Atomic, durable writes: a temporary file beside the target, synced and then renamed. */
#include "app/formats/sw-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_LINKS 40

typedef struct {
  char *path;        /* with symbolic links followed */
  gboolean exists;   /* then `status` is set */
  gboolean in_place; /* a device, a pipe or an open descriptor: not ours to replace */
  struct stat status;
} Target;

static const char *mend_for(int code) {
  switch (code) {
  case ENOSPC:
  case EDQUOT:
    return _("The disk is full. Free some space, or choose another folder.");
  case EFBIG:
    return _("The file is larger than this disk or account allows. Choose another folder.");
  case EROFS:
    return _("The folder is read-only. Choose another folder.");
  case EACCES:
  case EPERM:
    return _("The file or its folder is read-only. Change its permissions, or choose another.");
  case ENOENT:
  case ENOTDIR:
    return _("Its folder does not exist. Create it, or choose another.");
  case EISDIR:
    return _("It is a folder. Give the name of a file.");
  case EPIPE:
    return _("The program that was reading it has closed the pipe.");
  default:
    return g_strerror(code);
  }
}

/* The steps below return 0 or an errno. */
static gboolean conclude(const char *path, int code, GError **error) {
  if (code == 0)
    return TRUE;
  g_autofree char *name = g_filename_display_name(path);
  if (g_str_equal(path, "-"))
    g_set_error(error, SW_ERROR, SW_ERROR_FAILED, _("Cannot write to standard output. %s"),
                mend_for(code));
  else
    g_set_error(error, SW_ERROR, SW_ERROR_FAILED, _("Cannot write “%s”. %s"), name, mend_for(code));
  return FALSE;
}

static gboolean names_descriptor(const char *path) {
  return g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, "/proc/");
}

/* Unlike realpath(), this also follows a link to a file that is still to be made. */
static char *follow_links(const char *path) {
  char *at = g_strdup(path);
  for (guint hops = 0; hops < MOST_LINKS && !names_descriptor(at); hops++) {
    g_autofree char *next = g_file_read_link(at, NULL);
    if (!next)
      break;
    g_autofree char *folder = g_path_get_dirname(at);
    g_free(at);
    at = g_path_is_absolute(next) ? g_strdup(next) : g_build_filename(folder, next, NULL);
  }
  return at;
}

static int find_target(const char *path, Target *target) {
  *target = (Target){.path = follow_links(path)};
  target->exists = stat(target->path, &target->status) == 0;
  if (!target->exists && (errno != ENOENT || !*path))
    return errno;
  if (target->exists && S_ISDIR(target->status.st_mode))
    return EISDIR;
  if (target->exists && access(target->path, W_OK) != 0)
    return errno;
  target->in_place =
      target->exists && (!S_ISREG(target->status.st_mode) || names_descriptor(target->path));
  g_autofree char *folder = g_path_get_dirname(target->path);
  return target->in_place || access(folder, W_OK | X_OK) == 0 ? 0 : errno;
}

static int write_all(int fd, GBytes *bytes) {
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size);
  for (gsize done = 0; done < size;) {
    gssize count = write(fd, data + done, size - done);
    if (count < 0 && errno == EAGAIN)
      g_poll(&(GPollFD){.fd = fd, .events = G_IO_OUT}, 1, -1);
    else if (count < 0 && errno != EINTR)
      return errno;
    done += MAX(count, 0);
  }
  return 0;
}

static int close_after(int fd, int code) {
  return close(fd) == 0 || code ? code : errno;
}

static int write_in_place(const char *path, GBytes *bytes) {
  int fd = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
  return fd < 0 ? errno : close_after(fd, write_all(fd, bytes));
}

/* As far as the account and the file system allow: neither is a reason to lose the save. */
static void inherit_access(int fd, const struct stat *old) {
  if (fchown(fd, old->st_uid, old->st_gid) != 0 && fchown(fd, (uid_t)-1, old->st_gid) != 0)
    g_debug("The file's group is not kept: %s", g_strerror(errno));
  fchmod(fd, old->st_mode & ACCESSPERMS);
}

static void sync_folder(const char *folder) {
  int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (fd < 0)
    return;
  fsync(fd);
  close(fd);
}

static int replace(const Target *target, GBytes *bytes) {
  g_autofree char *folder = g_path_get_dirname(target->path);
  g_autofree char *temporary = g_build_filename(folder, ".slotwise-XXXXXX", NULL);
  int fd = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, target->exists ? 0600 : 0666);
  if (fd < 0)
    return errno;
  if (target->exists)
    inherit_access(fd, &target->status);
  int code = write_all(fd, bytes);
  if (code == 0 && fsync(fd) != 0 && errno != EINVAL)
    code = errno;
  code = close_after(fd, code);
  if (code == 0 && rename(temporary, target->path) != 0)
    code = errno;
  if (code)
    unlink(temporary);
  else
    sync_folder(folder);
  return code;
}

gboolean sw_file_write(const char *path, GBytes *bytes, GError **error) {
  if (g_str_equal(path, "-"))
    return conclude(path, write_all(STDOUT_FILENO, bytes), error);
  Target target;
  int code = find_target(path, &target);
  if (code == 0)
    code = target.in_place ? write_in_place(target.path, bytes) : replace(&target, bytes);
  g_free(target.path);
  return conclude(path, code, error);
}

gboolean sw_file_check_writable(const char *path, GError **error) {
  if (g_str_equal(path, "-"))
    return TRUE;
  Target target;
  int code = find_target(path, &target);
  g_free(target.path);
  return conclude(path, code, error);
}

static gboolean is_same_inode(const char *one, const char *other, mode_t type) {
  struct stat a, b;
  return stat(one, &a) == 0 && stat(other, &b) == 0 && (a.st_mode & S_IFMT) == type &&
         a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

gboolean sw_file_is_same(const char *one, const char *other) {
  if (access(one, F_OK) == 0)
    return is_same_inode(one, other, S_IFREG);
  g_autofree char *a = follow_links(one), *b = follow_links(other);
  g_autofree char *a_name = g_path_get_basename(a), *b_name = g_path_get_basename(b);
  g_autofree char *a_folder = g_path_get_dirname(a), *b_folder = g_path_get_dirname(b);
  return g_str_equal(a_name, b_name) && is_same_inode(a_folder, b_folder, S_IFDIR);
}
