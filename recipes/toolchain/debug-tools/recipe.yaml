description: The debug tools that the manifest asks for
internal: true
