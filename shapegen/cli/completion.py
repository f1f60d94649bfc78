"""`shapegen completion`: the scripts that connect a shell's Tab key to `completers`.

They speak click's protocol. Click's own scripts do not serve, as they put a space after `n=`, cut
`K3,3` at its comma, and cannot offer shapes and files together.
"""

import os
from pathlib import Path

import click
from click import shell_completion
from click.shell_completion import CompletionItem, ShellComplete

from .session import say

_BASH = r"""
%(complete_func)s() {
    local IFS=$'\n' type value
    COMPREPLY=()
    while IFS=, read -r type value; do
        case $type in
            plain) COMPREPLY+=("$value") ;;
            file | dir)
                # Bash 3, which macOS has, lacks compopt.
                compopt -o filenames 2>/dev/null
                while read -r value; do
                    COMPREPLY+=("$value")
                done < <(compgen "-${type:0:1}" -- "$value")
                ;;
        esac
    done < <(COMP_WORDS="${COMP_WORDS[*]}" COMP_CWORD=$COMP_CWORD \
        %(complete_var)s=bash_complete "${1:-%(prog_name)s}" 2>/dev/null)
    if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
    return 0
}
complete -F %(complete_func)s %(prog_name)s
"""

_ZSH = r"""
#compdef %(prog_name)s

%(complete_func)s() {
    local type key description
    local -a response whole knobs
    response=("${(@f)$(COMP_WORDS="${words[*]}" COMP_CWORD=$((CURRENT - 1)) \
        %(complete_var)s=zsh_complete %(prog_name)s 2>/dev/null)}")
    for type key description in $response; do
        [[ $description == _ ]] && description= || description=:$description
        case $type:$key in
            plain:*=) knobs+=("$key$description") ;;
            plain:*) whole+=("$key$description") ;;
            dir:*) _path_files -/ ;;
            file:*) _path_files -f ;;
        esac
    done
    _describe %(prog_name)s whole -- knobs -S ''
    return 0
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    %(complete_func)s "$@"
else
    (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
    compdef %(complete_func)s %(prog_name)s
fi
"""

_FISH = r"""
function %(complete_func)s
    set -l words (commandline -cp | string collect)
    set -l word (commandline -ct)
    for line in (env %(complete_var)s=fish_complete COMP_WORDS="$words" COMP_CWORD="$word" \
            %(prog_name)s 2>/dev/null)
        set -l item (string split --max 1 , -- $line)
        switch $item[1]
            case dir
                __fish_complete_directories $item[2]
            case file
                __fish_complete_path $item[2]
            case plain
                printf '%%s\n' $item[2]
        end
    end
end
complete --no-files --command %(prog_name)s --arguments "(%(complete_func)s)"
"""


class _WithAttachedValues(ShellComplete):
    """Completes `--format=gr` to `--format=graph6`, where click offers the value alone."""

    def get_completions(self, args: list[str], incomplete: str) -> list[CompletionItem]:
        flag, equals, value = incomplete.partition("=")
        if not equals or not flag.startswith("-"):
            return super().get_completions(args, incomplete)
        items = []
        for item in super().get_completions([*args, flag], value):
            if item.type == "plain":
                item = CompletionItem(f"{flag}={item.value}", help=item.help)
            items.append(item)
        return items


class Bash(_WithAttachedValues, shell_completion.BashComplete):
    """Bash splits `kind=re` into three words, and replaces only the last."""

    source_template = _BASH.lstrip()
    is_after_equals = False

    def source(self) -> str:
        """The script needs no check of Bash's version."""
        return self.source_template % self.source_vars()

    def get_completion_args(self) -> tuple[list[str], str]:
        args, incomplete = super().get_completion_args()
        joined: list[str] = []
        for word in [*args, incomplete]:
            self.is_after_equals = bool(joined) and (word == "=" or joined[-1].endswith("="))
            if self.is_after_equals:
                joined[-1] += word
            else:
                joined.append(word)
        return joined[:-1], joined[-1]

    def format_completion(self, item: CompletionItem) -> str:
        value = item.value
        if self.is_after_equals and item.type == "plain":
            value = value.partition("=")[2]
        return f"{item.type},{value}"


class Zsh(_WithAttachedValues, shell_completion.ZshComplete):
    source_template = _ZSH.lstrip()


class Fish(_WithAttachedValues, shell_completion.FishComplete):
    source_template = _FISH.lstrip()


_SHELLS = {shell.name: shell_completion.add_completion_class(shell) for shell in (Bash, Zsh, Fish)}


@click.command("completion")
@click.argument("shell", type=click.Choice(list(_SHELLS)), required=False)
@click.pass_context
def completion(context: click.Context, shell: str | None) -> None:
    """Print the script that turns on Tab completion in a shell.

    The shell then completes commands, options, shapes, knobs, measures, questions and formats.
    Without an argument, the script is for the shell that $SHELL names.

    \b
    Examples:
      eval "$(shapegen completion bash)"    # in ~/.bashrc
      eval "$(shapegen completion zsh)"     # in ~/.zshrc
      shapegen completion fish > ~/.config/fish/completions/shapegen.fish
    """
    shell = shell or Path(os.environ.get("SHELL", "")).name
    if shell not in _SHELLS:
        raise click.UsageError(f"name a shell: {', '.join(_SHELLS)}")
    script = _SHELLS[shell](context.find_root().command, {}, "shapegen", "_SHAPEGEN_COMPLETE")
    say(script.source().rstrip())
