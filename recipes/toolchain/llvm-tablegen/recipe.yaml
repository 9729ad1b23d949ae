description: The objects of LLVM's support library and code generators, which each later share links again
internal: true
kind: host
depends: [llvm-source, zlib]
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^lib/(Support|Demangle|TableGen|CodeGenTypes)/|(^|/)utils/
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 250
