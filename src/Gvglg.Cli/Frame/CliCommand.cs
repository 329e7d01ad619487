using System.CommandLine;

namespace Gvglg.Cli;

/// <summary>A command that does something. One that only groups others is a plain <see cref="Command"/>.</summary>
/// <param name="name">As it is typed.</param>
/// <param name="description">One line for <c>--help</c>.</param>
/// <param name="examples">Whole command lines, shown at the end of its <c>--help</c>.</param>
internal abstract class CliCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Returns the exit code. Throws <see cref="Vgdl.InputException"/> for bad input and <see cref="UsageException"/> for a wrong call.</summary>
    public abstract int Run(Call call);
}

/// <summary>A wrong call that the parser cannot see, such as two options that exclude each other.</summary>
internal sealed class UsageException(string message) : Exception(message);

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int WrongCall = 2;
    public const int Interrupted = 130;
}
