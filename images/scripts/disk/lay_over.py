# lay_over.py PARTITION FILES ROOT FOLDER: moves a partition's own files into a folder of the root tree. As with an overlay,
# a folder keeps its owner and mode. A file that replaces another takes its owner and its readers, but no setuid bit.
import os
import stat
import sys

partition, files, root, point = sys.argv[1:]


def inherit(path, old):
    mode = old.st_mode & 0o666
    if os.stat(path).st_mode & 0o100:
        mode |= (mode & 0o444) >> 2 | old.st_mode & 0o111
    os.chown(path, old.st_uid, old.st_gid)
    os.chmod(path, mode)


def lay(folder, inside):
    for name in sorted(os.listdir(folder)):
        source, path = f"{folder}/{name}", f"{inside}/{name}"
        if os.path.lexists(root + path):
            old, new = os.lstat(root + path), os.lstat(source)
            if stat.S_ISDIR(old.st_mode) != stat.S_ISDIR(new.st_mode):
                sys.exit(
                    f'error: the root and the "files" of the partition {partition} both have {path}, and only one of '
                    "them as a folder. Move or remove one of the two."
                )
            if stat.S_ISDIR(old.st_mode):
                lay(source, path)
                continue
            if stat.S_ISREG(old.st_mode) and stat.S_ISREG(new.st_mode):
                inherit(source, old)
        os.rename(source, root + path)


lay(files, point)
