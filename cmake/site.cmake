# A script that puts the site together, in the folder SITE.
file(REMOVE_RECURSE ${SITE})
file(GLOB page ${SOURCE}/web/*.js ${SOURCE}/web/*.css)
file(COPY ${page} ${BUILT}/starfield.js ${BUILT}/starfield.wasm ${SOURCE}/assets/starfield.png
          ${SOURCE}/examples/web/background.html DESTINATION ${SITE})

# A host that compresses does not say how long the program is, so the page must know.
file(SIZE ${BUILT}/starfield.wasm PROGRAM_BYTES)
configure_file(${SOURCE}/web/index.html ${SITE}/index.html @ONLY)

file(COPY ${LICENCES}/ ${SOURCE}/LICENSE DESTINATION ${SITE}/licences)
configure_file(${SOURCE}/packaging/copyright ${SITE}/licences/README.txt COPYONLY)

# The package for Lively Wallpaper is the site, with a page around it that takes Lively's settings.
file(REMOVE_RECURSE ${BUILT}/lively)
file(COPY ${SITE}/ ${SOURCE}/web/lively/ DESTINATION ${BUILT}/lively)
file(GLOB parts RELATIVE ${BUILT}/lively ${BUILT}/lively/*)
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ../starfield-${VERSION}-lively.zip --format=zip ${parts}
                WORKING_DIRECTORY ${BUILT}/lively COMMAND_ERROR_IS_FATAL ANY)
