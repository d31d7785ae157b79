/**
 * The four Lambda functions, and the records that pass between them and the state machine: plan,
 * evaluate each slice, reduce each scenario, finish.
 */
package org.catchlimit.aws.workflow;
