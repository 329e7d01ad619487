using System.Runtime.CompilerServices;

namespace Gvglg.Testing;

/// <summary>Files of this checkout.</summary>
internal static class Repository
{
    public static string PathOf(params string[] parts) => Path.GetFullPath(Path.Combine([SharedFolder(), "..", "..", .. parts]));

    private static string SharedFolder([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;
}
