# SPDX-License-Identifier: MIT
# CPack runs this on the staged files, whose directories would otherwise keep the builder's umask.
execute_process(COMMAND chmod -R go+rX,go-w "${CPACK_TEMPORARY_DIRECTORY}"
  COMMAND_ERROR_IS_FATAL ANY)
