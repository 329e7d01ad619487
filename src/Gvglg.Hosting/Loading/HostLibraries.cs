using System.Reflection;
using System.Runtime.Loader;

namespace Gvglg.Hosting;

/// <summary>The libraries that an entry can get from the program that loads it.</summary>
public static class HostLibraries
{
    /// <summary>Whether it is one of Gvglg's own, which the host promises to supply.</summary>
    public static bool IsGvglg(AssemblyName name) => name.Name!.StartsWith("Gvglg.", StringComparison.Ordinal);

    /// <summary>
    /// A line about the other libraries that an entry needs and does not bring, and gets only because the host happens
    /// to use them. Null if there is none.
    /// </summary>
    public static string? Warning(Type entry)
    {
        if (AssemblyLoadContext.GetLoadContext(entry.Assembly) is not EntryLoadContext context)
        {
            return null;
        }

        var borrowed = context.Assemblies.Where(assembly => !IsGvglg(assembly.GetName()))
            .SelectMany(assembly => assembly.GetReferencedAssemblies())
            .Where(name => !IsGvglg(name) && context.OwnCopyOf(name) is null)
            .Select(name => name.Name).Intersect(BesideTheRuntime()).Order(StringComparer.Ordinal).ToList();
        return borrowed.Count == 0 ? null
            : $"warning: the entry uses {string.Join(", ", borrowed)} without bringing it, and gets gvglg's own copy, "
                + "which another version may change or drop. Hand in a zip of what 'dotnet publish' makes.";
    }

    private static IEnumerable<string?> BesideTheRuntime()
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        return (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "").Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) != runtime).Select(Path.GetFileNameWithoutExtension);
    }
}
