# A disk image with the ranges of it that matter. They are stated, never asked of the engine's file system, whose holes
# differ from machine to machine. A range that matters may hold only zeros, which a card must still be given.
import hashlib
import os

BLOCK = 4096
CHUNK = 64 << 10
ZEROS = bytes(CHUNK)


def chunks(descriptor, offset, length):
    for start in range(offset, offset + length, CHUNK):
        yield start, os.pread(descriptor, min(CHUNK, offset + length - start), start)


def is_empty(data):
    return data == ZEROS[: len(data)]


def joined(ranges):
    result = []
    for start, end in sorted(ranges):
        if result and start <= result[-1][1]:
            result[-1][1] = max(result[-1][1], end)
        else:
            result.append([start, end])
    return [(start, end - start) for start, end in result]


class Image:
    def __init__(self, path):
        self.descriptor = os.open(path, os.O_RDWR)
        self.size = os.path.getsize(path)
        self.claimed = []

    def claim(self, offset, length):
        if length > 0:
            self.claimed.append((offset // BLOCK * BLOCK, -(-(offset + length) // BLOCK) * BLOCK))

    def insert(self, offset, path, ranges):
        with open(path, "rb") as file:
            for start, length in ranges:
                self.claim(offset + start, length)
                for position, data in chunks(file.fileno(), start, length):
                    if not is_empty(data):
                        os.pwrite(self.descriptor, data, offset + position)

    def ranges(self):
        return joined(self.claimed)

    def read(self, offset, length):
        return chunks(self.descriptor, offset, length)


# Version 2.0 of bmaptool's format. The file's own checksum is taken with zeros in its place.
def write_block_map(image, path):
    rows = []
    for offset, length in image.ranges():
        digest = hashlib.sha256()
        for _, data in image.read(offset, length):
            digest.update(data)
        first, last = offset // BLOCK, (offset + length) // BLOCK - 1
        blocks = first if first == last else f"{first}-{last}"
        rows.append(f'    <Range chksum="{digest.hexdigest()}">{blocks}</Range>\n')
    blank = "0" * 64
    text = (
        '<?xml version="1.0" ?>\n<bmap version="2.0">\n'
        f"  <ImageSize>{image.size}</ImageSize>\n"
        f"  <BlockSize>{BLOCK}</BlockSize>\n"
        f"  <BlocksCount>{image.size // BLOCK}</BlocksCount>\n"
        f"  <MappedBlocksCount>{sum(length for _, length in image.ranges()) // BLOCK}</MappedBlocksCount>\n"
        "  <ChecksumType>sha256</ChecksumType>\n"
        f"  <BmapFileChecksum>{blank}</BmapFileChecksum>\n"
        f"  <BlockMap>\n{''.join(rows)}  </BlockMap>\n</bmap>\n"
    )
    with open(path, "w") as file:
        file.write(text.replace(blank, hashlib.sha256(text.encode()).hexdigest(), 1))


# The form in which a result holds a sparse file: what is not zeros, end to end, and a list that says where it goes.
# The list's first line is the file's size. Each other line is an offset and a length.
def write_extents(image, data_path, list_path):
    kept = []
    with open(data_path, "wb") as file:
        for offset, length in image.ranges():
            for position, data in image.read(offset, length):
                if not is_empty(data):
                    file.write(data)
                    kept.append((position, position + len(data)))
    extents = joined(kept)
    with open(list_path, "w") as file:
        file.write(f"{image.size}\n" + "".join(f"{offset} {length}\n" for offset, length in extents))
    return extents
