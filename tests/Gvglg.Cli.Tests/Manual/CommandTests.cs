using System.Reflection;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>
/// Does what each page says, in order, in a folder of its own. A listing is only parsed if its fence says why it cannot be run here:
/// <c>```sh not run: needs a database</c>. One whose fence has a file name is saved as that file.
/// </summary>
[NonParallelizable]
internal sealed class CommandTests
{
    private const string NotRun = "not run: ";

    private static IEnumerable<string> PagesToFollow => Page.Names.Where(name => ToRun(new Page(name)).Any());

    [TestCaseSource(nameof(PagesToFollow))]
    public void ThePageCanBeFollowed(string name)
    {
        var page = new Page(name);
        using var desk = new Desk(page);
        foreach (var listing in ToRun(page))
        {
            if (listing.Language == "csharp")
            {
                Assembly.Load(Samples.Compile(listing.Text)).EntryPoint?.Invoke(null, [Array.Empty<string>()]);
            }

            foreach (var line in ShellLine.Of(listing))
            {
                Run(line);
            }
        }
    }

    [Test]
    public void EveryCommandThatTheManualMentionsHasItsOptions()
    {
        var wrong =
            from name in Page.Names
            let page = new Page(name)
            from line in page.Listings.SelectMany(ShellLine.Of).Concat(page.InlineCode.Select(ShellLine.Parse))
            where line.Arguments is [_, ..]
            from unknown in UnknownWords(line.Arguments!)
            select $"{name}: {unknown} in {line}";
        Assert.That(wrong, Is.Empty);
    }

    [Test]
    public void NoCommandHidesInAListingThatIsNotRead() => Assert.That(
        Page.Names.Where(name => new Page(name).Listings.Any(listing => listing.Language is not ("sh" or "console")
            && listing.Text.Split('\n').Any(line => line.TrimStart('$', ' ').StartsWith("gvglg ", StringComparison.Ordinal)))),
        Is.Empty);

    private static IEnumerable<Listing> ToRun(Page page) =>
        page.Listings.Where(listing => listing.Language is "sh" or "console" or "csharp" && !listing.Note.StartsWith(NotRun, StringComparison.Ordinal));

    private static IEnumerable<string> UnknownWords(string[] arguments)
    {
        if (arguments[0].StartsWith('-'))
        {
            return CommandLine.Run(arguments).Exit == 0 ? [] : arguments;
        }

        var command = Array.Find(Program.Commands, entry => entry.Name == arguments[0])?.Create();
        command = command is { Subcommands: [_, ..] parts } && arguments is [_, var part, ..] ? parts.FirstOrDefault(known => known.Name == part) : command;
        return command is null
            ? ["the command"]
            : arguments.Where(word => word.StartsWith("--", StringComparison.Ordinal)).Except(command.Options.Select(option => option.Name).Append("--help"));
    }

    private static void Run(ShellLine line)
    {
        if (line.Words is ["dotnet", "test"])
        {
            // That is what is running.
            return;
        }

        if (line.Words is ["cd", var folder])
        {
            Environment.CurrentDirectory = folder;
            return;
        }

        Assert.That(line.Arguments, Is.Not.Null, $"'{line}' is not gvglg's. Give it a listing whose fence says '{NotRun}' and why.");

        // The site runs until Ctrl-C.
        var outcome = CommandLine.Run(SmallBudgets.Apply(line.Arguments!), onTerminal: false, new CancellationToken(line.Arguments![0] == "serve"));
        Assert.That(outcome.Exit, Is.Zero, $"{line}\n{outcome.Out}{outcome.Error}");
        if (line.OutputFile is { } file)
        {
            File.WriteAllText(file, outcome.Out);
        }
    }
}
