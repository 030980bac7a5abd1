using System.Collections.Immutable;

namespace Smc.Generators.Diagnostics;

/// <summary>What is wrong with one declaration. The analyzer reports it, and the generator only asks whether there is an error.</summary>
internal sealed class Findings(Action<Diagnostic>? report = null)
{
    public bool HasErrors { get; private set; }

    public void Report(DiagnosticDescriptor rule, Location location, string message, ImmutableDictionary<string, string?>? properties = null)
    {
        HasErrors |= rule.DefaultSeverity == DiagnosticSeverity.Error;
        report?.Invoke(Diagnostic.Create(rule, location, properties, message));
    }

    /// <summary>Records half-typed code, of which the compiler has already told the user.</summary>
    public void NoteCompilerError() => HasErrors = true;
}
