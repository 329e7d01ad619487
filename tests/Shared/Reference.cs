namespace Gvglg.Testing;

/// <summary>Other people's games and Java's recordings, which stay outside the repository.</summary>
internal static class Reference
{
    /// <summary>A path below <c>GVGLG_REFERENCE</c>. Skips the calling test when that is unset.</summary>
    public static string PathOf(params string[] parts)
    {
        var root = Environment.GetEnvironmentVariable("GVGLG_REFERENCE");
        if (string.IsNullOrEmpty(root))
        {
            Assert.Ignore("Set GVGLG_REFERENCE to the folder of reference games and traces to run this test.");
        }

        return Path.Combine([root!, .. parts]);
    }
}
