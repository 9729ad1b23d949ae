#!/usr/bin/python3
# Lists the UBIFS in the first volume of a new UBI image, through its index as the kernel does. mtd-utils can only read
# one from a device. The structures are those of Linux's ubi-media.h and ubifs-media.h.
import ctypes
import hashlib
import mmap
import os
import struct
import sys
import zlib
from collections import defaultdict

INODE, DATA, NAME, INDEX = 0, 1, 2, 9
BLOCK = 4096

with open(os.environ["IMAGE"], "rb") as file:
    image = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)


def check(data, total, what):
    if zlib.crc32(data) ^ 0xFFFFFFFF != total:
        sys.exit(f"{what} has a wrong CRC.")


def logical_blocks():
    starts = {}
    for start in range(0, len(image), int(os.environ["ERASE_BLOCK"])):
        header, data, total = struct.unpack_from(">16xII36xI", image, start)
        check(image[start : start + 60], total, f"The erase block at {start}")
        volume, number, total = struct.unpack_from(">8xII44xI", image, start + header)
        check(image[start + header : start + header + 60], total, f"The volume header at {start + header}")
        if volume == 0:
            starts[number] = start + data
    return starts


def node_at(block, offset):
    start = starts[block] + offset
    total, length = struct.unpack_from("<4xI8xI", image, start)
    node = image[start : start + length]
    check(node[8:], total, f"The node at {start}")
    return node


# In the order of their keys, so a file's blocks follow its inode.
def leaves(node):
    if node[20] != INDEX:
        yield node
        return
    for branch in range(struct.unpack_from("<H", node, 24)[0]):
        yield from leaves(node_at(*struct.unpack_from("<II", node, 28 + 20 * branch)))


libraries = ctypes.LibraryLoader(ctypes.CDLL)


# mkfs.ubifs brings both libraries.
def decompressed(data, method, size):
    if method in (0, 2):
        return zlib.decompress(data, -15) if method else data
    output, length, stored = ctypes.create_string_buffer(size), ctypes.c_size_t(size), ctypes.c_size_t(len(data))
    if method == 1:
        libraries["liblzo2.so.2"].lzo1x_decompress_safe(data, stored, output, ctypes.byref(length), None)
    else:
        libraries["libzstd.so.1"].ZSTD_decompress(output, length, data, stored)
    return output.raw


class Inode:
    def __init__(self, node):
        self.size, uid, gid, self.mode, length = struct.unpack_from("<48xQ40xIII4xI", node)
        self.owner, self.data = b"%d:%d" % (uid, gid), node[160 : 160 + length]
        self.digest, self.end = hashlib.md5(), 0

    # A block of zeros has no node.
    def add(self, offset, data):
        for start in range(self.end, offset, BLOCK):
            self.digest.update(bytes(min(BLOCK, offset - start)))
        self.digest.update(data)
        self.end = offset + len(data)

    def content(self):
        if self.mode >> 12 == 8:
            self.add(self.size, b"")
            return b"%d %s" % (self.size, self.digest.hexdigest().encode())
        if self.mode >> 12 in (2, 6):
            (device,) = struct.unpack_from("<I", self.data)
            return b"%d,%d" % (os.major(device), os.minor(device))
        return self.data


starts = logical_blocks()
inodes, children = {}, defaultdict(list)
master = node_at(1, 0)
for node in leaves(node_at(*struct.unpack_from("<II", master, 48))):
    number, rest = struct.unpack_from("<II", node, 24)
    if node[20] == INODE:
        inodes[number] = Inode(node)
    elif node[20] == DATA:
        size, method = struct.unpack_from("<IH", node, 40)
        inodes[number].add((rest & 0x1FFFFFFF) * BLOCK, decompressed(node[48:], method, size))
    elif node[20] == NAME:
        child, length = struct.unpack_from("<Q2xH", node, 40)
        children[number].append((node[56 : 56 + length], child))

waiting = [(b"", 1)]
for path, number in waiting:
    inode = inodes[number]
    sys.stdout.buffer.write(b"%s\0%o\0%s\0%d\0%s\0\0" % (path or b"/", inode.mode, inode.owner, number, inode.content()))
    waiting += [(path + b"/" + name, child) for name, child in children[number]]
