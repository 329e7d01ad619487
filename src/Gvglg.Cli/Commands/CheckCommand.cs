using System.CommandLine;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Commands;

internal sealed class CheckCommand : CliCommand
{
    private readonly GameArguments game;
    private readonly Argument<string[]> levels = new("LEVEL") { Description = "Level files, or numbers of levels.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<bool> strict = new("--strict") { Description = "Fails on warnings too." };
    private readonly Option<bool> json;

    public CheckCommand()
        : base("check", "Finds the errors and warnings of a game and its levels.", "gvglg check zelda 0 1", "gvglg check mine.txt first.txt second.txt")
    {
        game = new GameArguments(this);
        Add(levels);
        Add(strict);
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        var found = new List<Diagnostic>();
        var given = call.Get(levels) ?? [];
        GameDefinition? definition = null;
        if (Collect(found, game.Name(call), () => (definition = game.Read(call)).Warnings) is VgdlException refusal)
        {
            definition = refusal.PartialGame;
        }

        foreach (var level in definition is null ? [] : given)
        {
            Collect(found, level, () => game.ReadLevel(call, definition!, level).RequireAvatars().Warnings);
        }

        var errors = found.Count(diagnostic => diagnostic.Severity == Severity.Error);
        var warnings = found.Count - errors;
        if (call.Get(json))
        {
            Json.Print(call, new
            {
                Errors = errors,
                Warnings = warnings,
                Diagnostics = found.Select(d => new { d.Severity, File = d.Path, d.Position.Line, d.Position.Column, d.Message, Source = d.SourceLine }),
            });
        }
        else
        {
            found.ForEach(diagnostic => Print(call, diagnostic));
            var scope = given.Length == 0 ? "" : definition is null ? " (levels not checked)" : $" and {Words.Count(given.Length, "level")}";
            var counts = errors == 0 ? Words.Count(warnings, "warning")
                : Words.Count(errors, "error") + (warnings > 0 ? $", {Words.Count(warnings, "warning")}" : "");
            call.Out.WriteLine($"{game.Name(call)}{scope}: {(found.Count == 0 ? "ok" : counts)}");
        }

        return errors > 0 || (warnings > 0 && call.Get(strict)) ? ExitCode.Failure : ExitCode.Success;
    }

    /// <summary>Returns the refusal, if there is one.</summary>
    private static InputException? Collect(List<Diagnostic> found, string path, Func<IReadOnlyList<Diagnostic>> read)
    {
        try
        {
            found.AddRange(read());
            return null;
        }
        catch (VgdlException e)
        {
            found.AddRange(e.Diagnostics);
            return e;
        }
        catch (InputException e)
        {
            found.Add(new Diagnostic(Severity.Error, path, position: default, e.Message.Replace($"{path}: error: ", "", StringComparison.Ordinal), ""));
            return e;
        }
    }

    private static void Print(Call call, Diagnostic diagnostic)
    {
        var style = diagnostic.Severity == Severity.Error ? Ansi.Red : Ansi.Yellow;
        call.Error.WriteLine(diagnostic.ToString().Styled(style, call.Terminal.ErrorHasColour));
        if (diagnostic.Excerpt() is { Length: > 0 } excerpt)
        {
            call.Error.WriteLine(excerpt);
        }
    }
}
