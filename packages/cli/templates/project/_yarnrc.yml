# For Yarn. The build looks for packages in node_modules, which Plug'n'Play does not make.
nodeLinker: node-modules
