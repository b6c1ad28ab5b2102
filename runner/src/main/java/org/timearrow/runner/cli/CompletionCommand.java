package org.timearrow.runner.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh: source <(timearrow completion)")
final class CompletionCommand extends AutoComplete.GenerateCompletion {}
