#!/usr/bin/env bash
# Updates the decoder, the feature functions and the language model while two threads translate,
# on Felix and on Equinox side by side. Nothing is tried twice, and one failed request fails the run.
# Races show best on a machine that is busy with other work. Run `mvn install -DskipTests` first.
# Usage: bundle-updates.sh [UPDATES]
# MVN names another Maven.
set -euo pipefail
cd "$(dirname "$0")/../.."
run() {
  "${MVN:-mvn}" -q -Dquick -pl itests/osgi "failsafe:integration-test@$1" failsafe:verify \
    -DtempDir="updates-$1" \
    -Dit.test='BundleUpdatesIT#updatesAtAnyMomentFailNoRequest' -Dcoppice.updates="$updates"
}
updates=${1:-2000}
rm -f itests/osgi/target/failsafe-reports/*.xml
run felix &
felix=$!
status=0
run equinox || status=1
wait "$felix" || status=1
exit "$status"
