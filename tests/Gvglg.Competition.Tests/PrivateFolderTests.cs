using Gvglg.Competition.Sandboxing;

namespace Gvglg.Competition.Tests;

internal sealed class PrivateFolderTests
{
    // Entries can read /usr, where an organiser may keep secret games. No test should write there, so this one reads the command.
    [Test]
    public void ACompetitionUnderUsrIsCoveredAfterUsrIsShown()
    {
        Needs.Linux();
        var command = string.Join(' ', new Bubblewrap("bwrap", Installation.Current, ["/usr/share/contest", "/home/contest"]).Enter("/tmp/entry"));

        Assert.That(command, Does.Match("--ro-bind /usr /usr .*--tmpfs /usr/share/contest --remount-ro /usr/share/contest ").And.Not.Contain("/home/contest"));
    }
}
