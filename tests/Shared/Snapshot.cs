using System.Runtime.CompilerServices;

namespace Gvglg.Testing;

/// <summary>Compares text with <c>Snapshots/NAME.verified.txt</c> beside the calling test.</summary>
internal static class Snapshot
{
    public static async Task Match(string name, string text, [CallerFilePath] string testFile = "")
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        settings.DisableRequireUniquePrefix();
        using var verifier = new InnerVerifier(Path.Combine(Path.GetDirectoryName(testFile)!, "Snapshots"), name, settings);
        await verifier.Verify(text);
    }
}
