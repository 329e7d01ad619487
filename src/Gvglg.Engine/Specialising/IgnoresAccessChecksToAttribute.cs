namespace System.Runtime.CompilerServices;

/// <summary>
/// Lets an assembly use another's private members. The runtime knows it by name, but does not declare it.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName => assemblyName;
}
