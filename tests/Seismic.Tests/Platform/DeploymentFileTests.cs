using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using k8s;
using k8s.Models;
using Seismic.Core;
using Seismic.ServiceDefaults.Bus;

namespace Seismic.Tests.Platform;

/// <summary>What can be checked of the deployment files without a container engine.</summary>
public sealed class DeploymentFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public DeploymentFileTests() => Assert.SkipUnless(
        ((string[])["kubectl", "docker-compose", "promtool"]).All(Shell.Has) && Directory.Exists(Repository.PathOf("tests", "tools", "node_modules")), "This needs the validators that tests/run installs.");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_Kubernetes_objects_fit_their_schemas_the_programs_and_the_queues()
    {
        string rendered = (await Shell.RunAsync("kubectl", ["kustomize", "k8s"])).Succeeded();
        string[] objects = rendered.Split("\n---\n");
        List<T> Strict<T>(string kind) => [.. objects.Where(text => text.Contains($"\nkind: {kind}\n")).Select(text => KubernetesYaml.Deserialize<T>(text, strict: true))];
        List<V1PodSpec> services = [.. Strict<V1Deployment>("Deployment").Select(each => each.Spec.Template.Spec)], pods = [.. services, .. Strict<V1StatefulSet>("StatefulSet").Select(each => each.Spec.Template.Spec)];
        Dictionary<string, string> secrets = await Secrets("k8s");

        Assert.Equal($"{objects.Length}\n", (await Shell.RunAsync("node", ["tests/tools/check-manifests.js"], input: rendered)).Succeeded());
        Assert.Equal((6, 8, 4, 1), (services.Count, pods.Count, Strict<V1Service>("Service").Count, Strict<V1PersistentVolumeClaim>("PersistentVolumeClaim").Count));
        Assert.All(services, pod => AssertIsProgram(pod.Containers[0].Command[1]));
        Assert.All(pods, pod => Assert.True(pod is { SecurityContext.RunAsNonRoot: true, Containers: [{ LivenessProbe: not null, ReadinessProbe: not null, Resources.Limits.Count: 2 }] }));
        Assert.All(pods.SelectMany(pod => pod.Containers[0].Env).Where(variable => Regex.IsMatch(variable.Name, "PASS|KEY|TOKEN|SEISMIC_(BROKER|DATABASE)")), variable => Assert.Contains(variable.ValueFrom.SecretKeyRef.Key, secrets));
        Assert.Equal(
            Enum.GetValues<WorkerKind>().SelectMany(worker => new[] { Queues.Tasks(worker, false), Queues.Tasks(worker, true) }).Order(),
            Regex.Matches(rendered, "queueName: (.+)").Select(match => match.Groups[1].Value).Order());
    }

    [Fact]
    public async Task Compose_is_valid_with_its_secrets_and_refuses_to_go_without_any_one()
    {
        Dictionary<string, string> secrets = await Secrets();
        Task<Ran> Config(IEnumerable<KeyValuePair<string, string>> given) => Shell.RunAsync("docker-compose", ["--env-file", _scratch.Write("none.env", ""), "config"], given);

        string resolved = (await Config(secrets)).Succeeded();

        Assert.Equal(6, Regex.Matches(resolved, @"Seismic\.[\w.]+\.dll").Select(program => AssertIsProgram(program.Value)).Distinct().Count());
        Assert.DoesNotContain("container_name", resolved);
        foreach (string name in secrets.Keys)
        {
            Assert.Contains($"set {name}", (await Config(secrets.Where(other => other.Key != name))).Error);
        }
    }

    [Fact]
    public async Task The_rules_and_the_dashboards_queries_pass_promtool()
    {
        IEnumerable<string> queries = JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("deploy", "grafana", "seismic.json"), Scratch.Cancellation))["panels"].AsArray()
            .Select((panel, index) => $"{{record: panel{index}, expr: {panel["targets"][0]["expr"].ToJsonString()}}}");

        Assert.Contains("5 rules found", (await Shell.RunAsync("promtool", ["check", "config", "deploy/prometheus/prometheus.yml"])).Succeeded());
        Assert.Contains("SUCCESS", (await Shell.RunAsync("promtool", ["test", "rules", "deploy/prometheus/rules.test.yml"])).Succeeded());
        Assert.Contains("9 rules found", (await Shell.RunAsync("promtool", ["check", "rules", _scratch.Write("panels.yml", $"groups: [{{name: panels, rules: [{string.Join(", ", queries)}]}}]")])).Succeeded());
    }

    [Fact]
    public async Task The_Dockerfile_is_well_formed_and_drops_root()
    {
        string[] lines = await File.ReadAllLinesAsync(Repository.PathOf("deploy", "Dockerfile"), Scratch.Cancellation);

        Assert.Empty((await Shell.RunAsync("node", ["tests/tools/node_modules/dockerfile-utils/bin/dockerfile-utils", "lint", "deploy/Dockerfile"])).Succeeded());
        Assert.Matches("^USER [1-9]", lines.Last(line => line.StartsWith("USER", StringComparison.Ordinal) || line.StartsWith("FROM", StringComparison.Ordinal)));
        Assert.All(lines.Where(line => Regex.IsMatch(line, "^COPY [^-]")).SelectMany(line => line.Split(' ')[1..^1]), source => Assert.True(Path.Exists(Repository.PathOf(source)), source));
    }

    private static string AssertIsProgram(string file)
    {
        Assert.True(File.Exists(Path.Combine(AppContext.BaseDirectory, Path.ChangeExtension(file, "runtimeconfig.json"))), file);
        return file;
    }

    private static async Task<Dictionary<string, string>> Secrets(params string[] arguments) => (await Shell.RunAsync(Repository.PathOf("deploy", "make-secrets"), arguments)).Succeeded()
        .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);
}
