using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Finds the methods that give capacities, and the side that each is for. Every array here holds the left side, then the right.</summary>
internal static class CapacityMethodReader
{
    public static MethodCall?[] Read(ReadContext context, ITypeSymbol[] agents, IMethodSymbol?[] valuations)
    {
        MethodCall?[] calls = new MethodCall?[2];
        foreach (IMethodSymbol method in MethodShapes.Marked(context, SmcSymbols.Capacity))
        {
            if (MethodShapes.IsHalfTyped(method))
            {
                context.Findings.NoteCompilerError();
                continue;
            }

            List<int> sides = SidesOf(context, method, agents, valuations);
            string? problem = sides switch
            {
                _ when method.Attribute(SmcSymbols.Capacity)!.ConstructorArguments.Any() =>
                    $"'{method.Name}' returns each agent's capacity, so its [Capacity] takes no number. Remove the number.",
                _ when sides.Count == 0 || !MethodShapes.IsCallable(method) || !MethodShapes.IsWhole(method.ReturnType) =>
                    $"'{method.Name}' has the wrong signature. "
                        + $"A [Capacity] method takes one {agents[0].Shown()} or one {agents[1].Shown()} and returns an integer.",
                [_, _] => $"'{method.Name}' fits the agents of both sides. "
                    + "Give its parameter the name of the first parameter of its side's valuation method.",
                [int side] when calls[side] is not null => $"Another method already gives the capacities that '{method.Name}' gives. Keep one.",
                _ => null,
            };
            if (problem is not null)
            {
                context.Findings.Report(Rules.BadCapacity, method.Locations[0], problem);
                continue;
            }

            calls[sides[0]] = MethodShapes.Call(method, [agents[sides[0]]], method.ReturnType.SpecialType == SpecialType.System_Int32 ? null : "int");
        }

        return calls;
    }

    /// <summary>The sides whose agents the method accepts. If it accepts both, its parameter's type decides, or else its name.</summary>
    private static List<int> SidesOf(ReadContext context, IMethodSymbol method, ITypeSymbol[] agents, IMethodSymbol?[] valuations)
    {
        List<int> sides = [.. Enumerable.Range(0, 2).Where(side => MethodShapes.Takes(context, method, agents[side]))];
        return sides.FindAll(side => SymbolEqualityComparer.Default.Equals(method.Parameters[0].Type, agents[side])) is [_] byType ? byType
            : sides.FindAll(side => method.Parameters[0].Name == valuations[side]?.Parameters[0].Name) is [_] byName ? byName
            : sides;
    }
}
