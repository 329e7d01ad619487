using System.Reflection;
using System.Runtime.Loader;

namespace Gvglg.Sdk;

/// <summary>Gives an entry its own copies of the libraries that it brings, but the host's copy of Gvglg, so that both mean the same types.</summary>
internal sealed class EntryLoadContext(string assemblyPath) : AssemblyLoadContext(Path.GetFileName(assemblyPath))
{
    private static readonly string[] SharedWithHost = ["Gvglg.Vgdl", "Gvglg.Engine", "Gvglg.Sdk"];

    private readonly AssemblyDependencyResolver resolver = new(assemblyPath);
    private readonly string folder = Path.GetDirectoryName(assemblyPath)!;

    protected override Assembly? Load(AssemblyName name)
    {
        if (SharedWithHost.Contains(name.Name))
        {
            // By name alone, so that an entry built against another version of the SDK still loads.
            return Default.LoadFromAssemblyName(new AssemblyName(name.Name!));
        }

        var path = resolver.ResolveAssemblyToPath(name) ?? Path.Combine(folder, name.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    protected override nint LoadUnmanagedDll(string name) => resolver.ResolveUnmanagedDllToPath(name) is { } path ? LoadUnmanagedDllFromPath(path) : 0;
}
