using System.Reflection;
using System.Runtime.Loader;

namespace Gvglg.Hosting;

/// <summary>Gives an entry its own copies of the libraries that it brings, but the host's copy of Gvglg, so that both mean the same types.</summary>
internal sealed class EntryLoadContext(string assemblyPath) : AssemblyLoadContext(Path.GetFileName(assemblyPath))
{
    private static readonly string[] SharedWithHost = ["Gvglg.Vgdl", "Gvglg.Engine", "Gvglg.Sdk"];

    private readonly AssemblyDependencyResolver resolver = new(assemblyPath);
    private readonly string folder = Path.GetDirectoryName(assemblyPath)!;

    /// <summary>The file of a library that the entry brings, or null.</summary>
    public string? OwnCopyOf(AssemblyName name) =>
        (resolver.ResolveAssemblyToPath(name) ?? Path.Combine(folder, name.Name + ".dll")) is var path
        && File.Exists(path) ? path : null;

    protected override Assembly? Load(AssemblyName name)
    {
        if (!SharedWithHost.Contains(name.Name) && OwnCopyOf(name) is { } path)
        {
            return LoadFromAssemblyPath(path);
        }

        // By name alone, so that an entry built against another version of Gvglg still loads.
        return HostLibraries.IsGvglg(name) ? Default.LoadFromAssemblyName(new AssemblyName(name.Name!)) : null;
    }

    protected override nint LoadUnmanagedDll(string name) => resolver.ResolveUnmanagedDllToPath(name) is { } path ? LoadUnmanagedDllFromPath(path) : 0;
}
