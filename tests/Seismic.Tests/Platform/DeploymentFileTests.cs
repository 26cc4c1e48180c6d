using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using k8s;
using k8s.Models;
using Seismic.Tests.Deployment;

namespace Seismic.Tests.Platform;

/// <summary>What can be checked of the deployment files without a container engine.</summary>
public sealed class DeploymentFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public DeploymentFileTests() =>
        Assert.SkipUnless(
            ((string[])["kubectl", "docker-compose", "promtool"]).All(Shell.Has)
                && Directory.Exists(Repository.PathOf("tests", "tools", "node_modules")),
            "This needs the validators that tests/run installs."
        );

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_Kubernetes_objects_fit_their_schemas_and_the_programs()
    {
        string rendered = (await Shell.RunAsync("kubectl", ["kustomize", "k8s"])).Succeeded();
        string[] objects = rendered.Split("\n---\n");
        List<T> Strict<T>(string kind) =>
            [
                .. objects
                    .Where(text => text.Contains($"\nkind: {kind}\n"))
                    .Select(text => KubernetesYaml.Deserialize<T>(text, strict: true)),
            ];
        List<V1PodSpec> services = [.. Strict<V1Deployment>("Deployment").Select(each => each.Spec.Template.Spec)],
            pods = [.. services, .. Strict<V1StatefulSet>("StatefulSet").Select(each => each.Spec.Template.Spec)];
        Dictionary<string, string> secrets = await Secrets.MakeAsync("k8s");

        Assert.Equal(
            $"{objects.Length}\n",
            (await Shell.RunAsync("node", ["tests/tools/check-manifests.js"], input: rendered)).Succeeded()
        );
        Assert.Equal(
            (6, 8, 5, 1),
            (
                services.Count,
                pods.Count,
                Strict<V1Service>("Service").Count,
                Strict<V1PersistentVolumeClaim>("PersistentVolumeClaim").Count
            )
        );
        Assert.All(services, pod => AssertIsProgram(pod.Containers[0].Command[1]));
        Assert.All(pods, pod =>
            Assert.True(
                pod
                    is {
                        SecurityContext.RunAsNonRoot: true,
                        Containers: [{ LivenessProbe: not null, ReadinessProbe: not null, Resources.Limits.Count: 2 }]
                    }
            )
        );
        Assert.All(
            pods.SelectMany(pod => pod.Containers[0].Env)
                .Where(variable => Regex.IsMatch(variable.Name, "PASS|KEY|TOKEN|SEISMIC_(BROKER|DATABASE)")),
            variable => Assert.Contains(variable.ValueFrom.SecretKeyRef.Key, secrets)
        );
    }

    [Fact]
    public async Task Compose_is_valid_with_its_secrets_and_refuses_to_go_without_any_one()
    {
        Dictionary<string, string> secrets = await Secrets.MakeAsync();
        Task<Ran> Config(IEnumerable<KeyValuePair<string, string>> given) =>
            Shell.RunAsync("docker-compose", ["--env-file", _scratch.Write("none.env", ""), "config"], given);

        string resolved = (await Config(secrets)).Succeeded();

        Assert.Equal(
            6,
            Regex
                .Matches(resolved, @"Seismic\.[\w.]+\.dll")
                .Select(program => AssertIsProgram(program.Value))
                .Distinct()
                .Count()
        );
        Assert.DoesNotContain("container_name", resolved);
        foreach (string name in secrets.Keys)
        {
            Assert.Contains($"set {name}", (await Config(secrets.Where(other => other.Key != name))).Error);
        }
    }

    [Fact]
    public async Task The_rules_and_the_dashboards_queries_pass_promtool()
    {
        IEnumerable<string> queries = JsonNode
            .Parse(
                await File.ReadAllTextAsync(
                    Repository.PathOf("deploy", "grafana", "seismic.json"),
                    Scratch.Cancellation
                )
            )["panels"]
            .AsArray()
            .Select((panel, index) => $"{{record: panel{index}, expr: {panel["targets"][0]["expr"].ToJsonString()}}}");

        Assert.Contains(
            "9 rules found",
            (await Shell.RunAsync("promtool", ["check", "config", "deploy/prometheus/prometheus.yml"])).Succeeded()
        );
        Assert.Contains(
            "SUCCESS",
            (await Shell.RunAsync("promtool", ["test", "rules", "deploy/prometheus/rules.test.yml"])).Succeeded()
        );
        Assert.Contains(
            "12 rules found",
            (
                await Shell.RunAsync(
                    "promtool",
                    [
                        "check",
                        "rules",
                        _scratch.Write(
                            "panels.yml",
                            $"groups: [{{name: panels, rules: [{string.Join(", ", queries)}]}}]"
                        ),
                    ]
                )
            ).Succeeded()
        );
    }

    [Fact]
    public async Task The_Dockerfile_is_well_formed_and_drops_root()
    {
        string[] lines = await File.ReadAllLinesAsync(Repository.PathOf("deploy", "Dockerfile"), Scratch.Cancellation);

        Assert.Empty(
            (
                await Shell.RunAsync(
                    "node",
                    ["tests/tools/node_modules/dockerfile-utils/bin/dockerfile-utils", "lint", "deploy/Dockerfile"]
                )
            ).Succeeded()
        );
        Assert.Matches(
            "^USER [1-9]",
            lines.Last(line =>
                line.StartsWith("USER", StringComparison.Ordinal) || line.StartsWith("FROM", StringComparison.Ordinal)
            )
        );
        Assert.All(
            lines.Where(line => Regex.IsMatch(line, "^COPY [^-]")).SelectMany(line => line.Split(' ')[1..^1]),
            source => Assert.True(Path.Exists(Repository.PathOf(source)), source)
        );
    }

    [Fact]
    public void The_image_is_the_output_of_the_script_that_the_cluster_runs()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("deploy", "Dockerfile"));

        string build = Assert.Single(lines, line => line.StartsWith("RUN", StringComparison.Ordinal));
        Assert.StartsWith("RUN deploy/publish /app &&", build);
        Assert.Contains("COPY --from=build /app /app", lines);
    }

    [Fact]
    public async Task Compose_builds_the_image_once_and_never_pulls_it()
    {
        ComposeFile compose = await ComposeFile.ReadAsync();

        var ours = compose.Services.Where(service => service.Value.Image == Image.Name).ToList();
        Assert.Equal(6, ours.Count);
        Assert.Equal("gateway", Assert.Single(ours, service => service.Value.Build is not null).Key);
        Assert.All(ours, service =>
            Assert.Equal(service.Key == "gateway" ? "build" : "never", service.Value.PullPolicy)
        );
    }

    [Fact]
    public async Task Both_deployments_give_RabbitMQ_4_its_settings_and_room_above_its_memory_threshold()
    {
        const long Limit = 2L << 30;
        string settings = await File.ReadAllTextAsync(Repository.PathOf("k8s", "rabbitmq.conf"), Scratch.Cancellation);
        ComposeService composed = (await ComposeFile.ReadAsync()).Services["broker"];
        Manifests manifests = await Manifests.RenderAsync();
        V1PodSpec pod = manifests.Pods["broker"].Spec;
        V1Container broker = pod.Containers[0];
        V1VolumeMount mount = broker.VolumeMounts.Single(each => each.MountPath.StartsWith("/etc/rabbitmq/conf.d/"));

        Assert.Matches(@"^rabbitmq:4\.\d+$", broker.Image);
        Assert.Equal(broker.Image, composed.Image);
        Assert.Equal(
            settings,
            manifests.ConfigMap(pod.Volumes.Single(each => each.Name == mount.Name).ConfigMap.Name)[mount.SubPath]
        );
        Assert.Contains($"{Repository.PathOf("k8s", "rabbitmq.conf")}:{mount.MountPath}:ro", composed.Volumes);
        Assert.Equal(Limit, broker.Resources.Limits["memory"].ToInt64());
        Assert.Equal("2g", composed.MemLimit);

        // The broker goes on allocating past its threshold, and must not meet the limit.
        string threshold = Regex.Match(settings, @"watermark\.absolute = (\d+)").Groups[1].Value;
        Assert.InRange(long.Parse(threshold, CultureInfo.InvariantCulture), 0.4 * Limit, 0.7 * Limit);
    }

    [Fact]
    public async Task Every_service_that_can_have_several_pods_loses_one_at_a_time()
    {
        Manifests manifests = await Manifests.RenderAsync();

        List<V1PodDisruptionBudget> budgets = manifests.All<V1PodDisruptionBudget>("PodDisruptionBudget");

        IEnumerable<string> guarded = budgets.Select(budget => manifests.PodWith(budget.Spec.Selector.MatchLabels));
        Assert.Equal(["gateway", "local-mechanisms", "pushover", "reporting", "screening"], guarded.Order());
        Assert.All(budgets, budget => Assert.Equal("1", budget.Spec.MaxUnavailable.Value));
    }

    [Fact]
    public async Task The_network_policies_let_in_the_architectures_connections_and_no_others()
    {
        string[] workers = ["local-mechanisms", "pushover", "screening", "reporting"];
        string[] services = ["gateway", "hazard", .. workers];
        Manifests manifests = await Manifests.RenderAsync();
        var policies = new NetworkPolicies(manifests);
        string[] outsiders = ["keda/operator", "monitoring/prometheus", "other/gateway"];
        string[] callers = [.. manifests.Pods.Keys.Select(pod => $"seismic/{pod}"), .. outsiders];

        IEnumerable<string> allowed =
            from pod in manifests.Pods
            from port in pod.Value.Spec.Containers[0].Ports
            from caller in callers
            where policies.Allow(caller, pod.Key, port.ContainerPort)
            select $"{caller} > {pod.Key}:{port.ContainerPort}";

        string[] needed =
        [
            .. callers.Select(caller => $"{caller} > gateway:50051"),
            .. callers.Select(caller => $"{caller} > gateway:8080"),
            .. workers.Append("gateway").Select(caller => $"seismic/{caller} > broker:5672"),
            .. services.Select(service => $"monitoring/prometheus > {service}:9464"),
            "seismic/gateway > hazard:50052",
            "seismic/gateway > database:5432",
            "keda/operator > gateway:9464",
        ];
        Assert.Equal(needed.Order(), allowed.Order());
    }

    private static string AssertIsProgram(string file)
    {
        Assert.True(
            File.Exists(Path.Combine(AppContext.BaseDirectory, Path.ChangeExtension(file, "runtimeconfig.json"))),
            file
        );
        return file;
    }
}
