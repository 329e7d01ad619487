using System.Text.Json;

namespace Gvglg.Cli.Tests;

internal sealed class NoticeTests
{
    [Test]
    public void TheNoticesListExactlyThePackagesThatTheToolShips()
    {
        var manifest = JsonElement.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "gvglg.deps.json")));
        var shipped =
            from library in manifest.GetProperty("targets").EnumerateObject().Single().Value.EnumerateObject()
            where manifest.GetProperty("libraries").GetProperty(library.Name).GetProperty("type").GetString() == "package"
            where library.Value.TryGetProperty("runtime", out _) || library.Value.TryGetProperty("runtimeTargets", out _)
            select library.Name.Split('/')[0];
        var rows = File.ReadLines(Repository.PathOf("THIRD-PARTY-NOTICES.md")).Where(line => line.StartsWith('|')).Skip(2)
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).ToList();

        Assert.That(rows.Select(cells => cells[0]), Is.EquivalentTo(shipped).And.Contain("Hangfire.Core"));
        Assert.That(rows, Has.All.Length.EqualTo(3), "Each needs its licence and its copyright.");
    }
}
