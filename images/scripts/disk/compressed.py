# Compresses a sparse image without reading its holes. gzip, xz and zstd all read streams that are joined end to end as
# one, so a stream of zeros is made once and repeated.
import os
import subprocess

RUN = 16 << 20


def write_compressed(image, extents, command, path):
    zeros = None
    with open(path, "wb", buffering=0) as file:
        # Each run of the image is either all zeros or compressed as it is, together with its like neighbours.
        filled = {run for offset, length in extents for run in range(offset // RUN, (offset + length - 1) // RUN + 1)}
        filled.add((image.size - 1) // RUN)
        run = 0
        while run * RUN < image.size:
            if run not in filled:
                zeros = zeros or subprocess.run(command, input=bytes(RUN), stdout=subprocess.PIPE, check=True).stdout
                file.write(zeros)
                run += 1
                continue
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=file) as compressor:
                while run in filled:
                    compressor.stdin.write(os.pread(image.descriptor, RUN, run * RUN))
                    run += 1
            if compressor.returncode != 0:
                raise subprocess.CalledProcessError(compressor.returncode, command)
