namespace Gvglg.Web.Tests;

internal static class ChromiumPath
{
    /// <summary>Null if there is no <c>chromium</c> on the PATH.</summary>
    public static string? Find() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
}
