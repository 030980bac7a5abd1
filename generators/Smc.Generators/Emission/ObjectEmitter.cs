using Smc.Generators.Declarations;

namespace Smc.Generators.Emission;

/// <summary>Writes the members of an instance that is built at run time from the application's own objects.</summary>
internal static class ObjectEmitter
{
    public static void Write(SourceWriter writer, Declaration declaration, ObjectSource source)
    {
        SideTypes sides = declaration.Sides;
        string modifiers = sides.Accessibility + (declaration.Type.IsStatic ? " static" : "");
        writer.StartMember(
            "<summary>Reads both sides, and asks each valuation method once about every pair.</summary>",
            "<returns>An immutable instance, which later changes to the objects do not reach.</returns>",
            "<exception cref=\"global::System.ArgumentException\">An agent is null or repeated, or a valuation or capacity is not valid.</exception>");
        writer.Open($"{modifiers} {sides.Of("Instance")} {GeneratedNames.ToInstance}()");
        if (declaration.HasErrors)
        {
            writer.Line(CommonMembers.Refusal + ";");
        }
        else
        {
            WriteBody(writer, declaration, source);
        }

        writer.Close();
        CommonMembers.WriteSolve(
            writer, sides, modifiers, $"{GeneratedNames.ToInstance}()", attribute: null,
            "Each call first runs <c>ToInstance</c>, on the caller's thread.");
    }

    private static void WriteBody(SourceWriter writer, Declaration declaration, ObjectSource source)
    {
        SideTypes sides = declaration.Sides;
        writer.Line($"{sides.Of("Instance")} instance = global::Smc.Instance.FromFunctions<{sides.Left}, {sides.Right}>(");
        writer.Continue(source.LeftAgents + ",");
        writer.Continue(source.RightAgents + ",");
        writer.Continue($"(left, right) => {Call(source.LeftValuation!, "left", "right")},");
        writer.Continue($"(right, left) => {Call(source.RightValuation!, "right", "left")});");
        WriteCapacities("WithLeftCapacities", source.LeftCapacity, "left");
        WriteCapacities("WithRightCapacities", source.RightCapacity, "right");
        if (declaration.Expect != ValuationClass.General)
        {
            writer.Line($"global::Smc.CompilerServices.GeneratedInstance.Expect(instance, {CommonMembers.Expression(declaration.Expect)});");
        }

        writer.Line("return instance;");

        void WriteCapacities(string method, MethodCall? capacity, string agent)
        {
            if (capacity is not null)
            {
                string call = Call(capacity, agent);
                writer.Line($"instance = instance.{method}({agent} => {(capacity.ResultCast is null ? call : $"checked({call})")});");
            }
        }
    }

    private static string Call(MethodCall call, params string[] arguments) =>
        Cast(call.ResultCast, $"{call.Method}({string.Join(", ", call.ArgumentCasts.Zip(arguments, Cast))})");

    private static string Cast(string? type, string expression) => type is null ? expression : $"({type}){expression}";
}
