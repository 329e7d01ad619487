using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary>Runs a command line, and turns every failure into a message and an exit code.</summary>
internal static class Dispatcher
{
    private const string DebugVariable = "GVGLG_DEBUG";

    private static readonly string[] FirstSteps = ["gvglg generate zelda", "gvglg new generator Mine", "gvglg generate --help"];

    public static int Run(string[] args, Terminal terminal)
    {
        var path = "gvglg";
        try
        {
            var parsed = Root(args).Parse(args is [] ? ["--help"] : args is ["help", .. var topic] ? [.. topic, "--help"] : args,
                new ParserConfiguration { ResponseFileTokenReplacer = null });
            path = PathOf(parsed.CommandResult);
            return Execute(parsed, terminal);
        }
        catch (UsageException e)
        {
            terminal.Error.WriteLine($"{path}: {e.Message}\nSee '{path} --help'.");
            return ExitCode.WrongCall;
        }
        catch (Exception e)
        {
            return Fail(e, terminal);
        }
    }

    /// <summary>With only the command that is called, or with all of them.</summary>
    public static Command Root(string[] args)
    {
        var root = new Command("gvglg", "Generates, plays and judges levels for games written in VGDL.") { new HelpOption(), new VersionOption() };
        var called = args.Length == 0 ? null : Array.Find(Program.Commands, entry => entry.Name == args[0]);
        foreach (var entry in called is null ? Program.Commands : [called])
        {
            root.Add(entry.Create());
        }

        return root;
    }

    private static int Execute(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is HelpAction || (parsed.Errors.Count == 0 && command is not CliCommand))
        {
            return ShowHelpOrVersion(parsed, terminal);
        }

        if (command is not CliCommand called)
        {
            throw WrongCall(parsed);
        }

        // An argument that takes any text would swallow a misspelt option.
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            {
                throw UnknownOption(command, token.Value);
            }
        }

        return parsed.Errors.Count > 0 ? throw WrongCall(parsed) : called.Run(new Call(parsed, terminal));
    }

    private static int ShowHelpOrVersion(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Action is not HelpAction)
        {
            terminal.Out.WriteLine(typeof(Dispatcher).Assembly.GetName().Version!.ToString(3));
            return ExitCode.Success;
        }

        parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, ProcessTerminationTimeout = null });
        var examples = parsed.CommandResult == parsed.RootCommandResult ? FirstSteps : ExamplesOf(parsed.CommandResult.Command);
        terminal.Out.WriteLine($"{(examples.Count == 1 ? "Example" : "Examples")}:\n  {string.Join("\n  ", examples)}");
        return ExitCode.Success;
    }

    private static IReadOnlyList<string> ExamplesOf(Command command) =>
        command is CliCommand own ? own.Examples : [.. command.Subcommands.Select(each => ExamplesOf(each)[0])];

    private static UsageException UnknownOption(Command command, string text)
    {
        var name = text.Split('=')[0];
        return new UsageException($"unknown option '{name}'{Suggestion.Hint(name, command.Options.Select(option => option.Name).Append("--help"))}");
    }

    private static UsageException WrongCall(ParseResult parsed)
    {
        var commands = parsed.CommandResult.Command.Subcommands.Where(command => !command.Hidden).Select(command => command.Name).ToList();
        if (commands.Count > 0)
        {
            var typed = parsed.UnmatchedTokens is [var first, ..] ? first : null;
            return new UsageException((typed is null ? "a command is missing" : $"unknown command '{typed}'") + Suggestion.HintOrList(typed ?? "", commands));
        }

        return new UsageException(parsed.Errors[0] switch
        {
            { SymbolResult: ArgumentResult { Tokens: [], Parent: CommandResult } missing } => $"{missing.Argument.Name} is missing",
            { SymbolResult: OptionResult { Tokens: [var value] } wrong } error when error.Message.StartsWith("Cannot parse", StringComparison.Ordinal)
                && Describe(wrong.Option.ValueType) is { } expected => $"{wrong.Option.Name} takes {expected}, not '{value.Value}'",
            var error => error.Message,
        });
    }

    private static string? Describe(Type type) => Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) switch
    {
        _ when (Nullable.GetUnderlyingType(type) ?? type).IsEnum => null,
        TypeCode.Int32 => "a whole number of 32 bits",
        TypeCode.Int64 => "a whole number",
        TypeCode.Double => "a number such as 0.5",
        _ => null,
    };

    private static string PathOf(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{PathOf(parent)} {command.Command.Name}" : command.Command.Name;

    private static int Fail(Exception e, Terminal terminal)
    {
        while (e is AggregateException { InnerException: { } cause })
        {
            e = cause;
        }

        var isDebugging = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(DebugVariable));
        terminal.Error.WriteLine(e switch
        {
            _ when isDebugging => e.ToString(),
            OperationCanceledException => "gvglg: interrupted",
            InputException when e.Message.Contains("error: ", StringComparison.Ordinal) => e.Message,
            InputException or IOException or UnauthorizedAccessException => $"gvglg: error: {e.Message}",
            _ => $"gvglg: internal error: {e.GetType().Name}: {e.Message}\nThis is a bug. Set {DebugVariable}=1 to see where it happened.",
        });
        return e is OperationCanceledException ? ExitCode.Interrupted : ExitCode.Failure;
    }
}
