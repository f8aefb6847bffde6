# shellcheck shell=bash
# Bash completion for starfield. Flags, presets and classes come from the program itself, so they cannot go stale.
_starfield() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words
  local commands="render animate sprite stars map sights eclipses classes scene link presets params desktop screensaver bench check help"
  local command=()
  [[ $COMP_CWORD -gt 1 && " $commands " == *" ${COMP_WORDS[1]} "* ]] && command=("${COMP_WORDS[1]}")
  case $before in
    --size) words="1280x720 1920x1080 2560x1440 3440x1440 3840x2160 7680x4320" ;;
    --depth) words="8 16" && [[ ${command[*]} == animate ]] && words="8 10 16" ;;
    --projection) words="flat panorama cube" ;;
    --on-battery) words="slow rest run" ;;
    --layout) words="cross strip" ;;
    --blending) words="srgb linear" ;;
    --format) words="png exr jpg webp" ;;
    --motion) words="pan zoom flight watch look descent" ;;
    --family) words=$("$1" classes | tail -n +2 | cut -d, -f1 | uniq) ;;
    --class) words=$("$1" classes | tail -n +2 | cut -d, -f2) ;;
    -o | --output | --last-frame | --trace | --screenshot-dir) return ;;
    *)
      if [[ $word == -* ]]; then
        words=$("$1" "${command[@]}" --help | grep '^  -' | grep -o -- '--[a-z-]*' | sort -u)
      else
        words="random surprise wonder $("$1" presets)"
        [[ $COMP_CWORD -eq 1 ]] && words+=" $commands"
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _starfield starfield
